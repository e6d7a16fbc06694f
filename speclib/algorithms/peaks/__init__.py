"""What peaks are and mean: fragments, vectors, consensus, and the acquisition class."""
