"""Error control, rescoring, ROC curves, alignment, and the fits that they share."""
