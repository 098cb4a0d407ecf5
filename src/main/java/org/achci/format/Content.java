package org.achci.format;

/** What a file turned out to hold. */
public sealed interface Content permits Reading, TourFile {}
