"""What needs no library: inspect, dedupe, clean and compare."""
