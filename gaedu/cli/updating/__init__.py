"""Internal: bringing a learner's copy up to date, with their work kept.

`recognise` tells the course's cells from the learner's, `work` groups the learner's by exercise,
`carry` puts them into the new lessons with what `names` says they need, `folder` holds the
files, and `command` runs the whole and reports.
"""
