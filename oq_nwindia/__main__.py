"""`python -m oq_nwindia` is the `oq-nwindia` command."""

from oq_nwindia.cli.main import main

main()
