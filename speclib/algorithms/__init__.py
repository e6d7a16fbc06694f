"""Arrays to arrays. No files, no database."""
