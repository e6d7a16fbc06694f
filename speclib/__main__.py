"""`python -m speclib` is the `speclib` command."""

from speclib.cli.main import main

if __name__ == "__main__":
    main(prog_name="speclib")
