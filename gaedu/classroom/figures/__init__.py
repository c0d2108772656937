"""Internal: making a figure in the course's style, and showing it as a PNG with alt text."""
