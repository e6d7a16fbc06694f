"""Which spectrum an identification belongs to, and as which form of its peptide."""
