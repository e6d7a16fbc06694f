"""Peak significance and the likelihood-ratio score (Liu, Shan, Xin and Ma 2010)."""
