package org.achci.format;

/** The content of a file: an instance or a tour. */
public sealed interface Content permits Reading, TourFile {}
