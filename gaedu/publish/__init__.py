"""Make the site, the slides and the student edition from the saved lessons."""
