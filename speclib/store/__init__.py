"""Tables, connections, blobs and bulk access."""
