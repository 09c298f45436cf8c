"""The stages chained into what each command does."""
