"""Small simulated runs for the demo and the docs."""
