"""The `speclib` command. Modules here import only click until a command runs."""
