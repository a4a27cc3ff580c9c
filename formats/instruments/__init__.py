"""Instrument files. A reader fills a ``FieldJob``; ``completion`` makes the field book of it."""
