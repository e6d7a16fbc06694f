"""Changes by a library's keeper: settings, curation, retraction, releases, copies and checks."""
