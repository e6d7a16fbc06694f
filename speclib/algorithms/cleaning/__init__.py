"""Denoising and mass recalibration (Zhang et al. 2009)."""
