"""The score of a form on earthquakes that its fit has not seen."""

import numpy as np

from oq_nwindia.geometry import BoolArray, FloatArray
from oq_nwindia.ground_motion.fitting.form import Form, Prediction, Row
from oq_nwindia.ground_motion.fitting.sufficiency import CannotFix

_FOLDS, _FOLDS_OF_MANY, _MANY_EVENTS = 10, 5, 200


def left_out_prediction(
    form: Form, measure: str, chosen: BoolArray, events: np.ndarray, mag: FloatArray
) -> Prediction:
    """Predict each record from a fit without its earthquake. NaN where the rest allow no fit.

    Earthquakes are dealt out in order of magnitude, so that every fold spans the range.
    """
    numbers, first = np.unique(events[chosen], return_index=True)
    ordered = numbers[np.argsort(mag[chosen][first], kind="stable")]
    folds = min(len(ordered), _FOLDS if len(ordered) < _MANY_EVENTS else _FOLDS_OF_MANY)
    mean, sigma = np.full((2, len(events)), np.nan)
    for fold in range(folds):
        out = chosen & np.isin(events, ordered[fold::folds])
        try:
            prediction = form.solve(measure, chosen & ~out).prediction
        except CannotFix:
            continue
        mean[out], sigma[out] = prediction.mean[out], prediction.sigma[out]
    return Prediction(mean, sigma)


def scores(
    observed: FloatArray, left_out: Prediction, fitted: Prediction, reference: Prediction | None
) -> Row:
    """Return the left-out score, and on the same records the whole fit's and the reference's."""
    scored = np.isfinite(observed + left_out.mean)

    def llh(prediction: Prediction | None) -> float:
        if prediction is None or not scored.any():
            return np.nan
        sigma = prediction.sigma[scored]
        z = (observed - prediction.mean)[scored] / sigma
        return float(np.mean(z**2 / 2 + np.log(sigma * np.sqrt(2 * np.pi))) / np.log(2))

    normalised = ((observed - left_out.mean) / left_out.sigma)[scored]
    return {
        "records_scored": int(scored.sum()),
        "mean": float(normalised.mean()) if scored.any() else np.nan,
        "deviation": float(normalised.std()) if scored.any() else np.nan,
        "llh_left_out": llh(left_out),
        "llh_fitted": llh(fitted),
        "llh_reference": llh(reference),
    }
