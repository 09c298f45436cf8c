site_name: oq-nwindia
use_directory_urls: false  # so that the site also opens from a disk
theme:
  name: readthedocs
  highlightjs: false  # it would be fetched from the network
extra_css:
  - manual.css
hooks:
  - docs/site/hooks.py
exclude_docs: |
  /site/
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            docstring_style: numpy
            docstring_options: {warn_missing_types: false}
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            show_bases: false
            members: false
nav:
  - index.md
  - installation.md
  - Worked examples:
      - 1-site-spectra.md
      - 2-own-catalogue.md
      - 3-ground-motion-models.md
  - Hazard:
      - method.md
      - study-file.md
      - faults.md
      - imported-models.md
      - catalogue-files.md
      - catalogues.md
      - results.md
      - logic-tree.md
      - himalaya-tibet.md
  - Ground motion:
      - ground-motion.md
      - simulation.md
      - records.md
      - fitting.md
  - Evidence:
      - verification.md
      - departures.md
      - performance.md
  - Reference:
      - reference/commands.md
      - reference/study-keys.md
      - reference/python.md
      - conventions.md
  - Project:
      - contributing.md
      - architecture.md
      - credits.md
