"""Where a run's results go. Each is written aside, read back, and only then put in place.

A job fills a ``Sink``, whose rows go to one of the ``drafts``. ``checks`` compares a draft with
what was meant, and the run's ``Delivery`` puts all its drafts in place, or none.
"""
