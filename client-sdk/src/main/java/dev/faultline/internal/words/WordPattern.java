package dev.faultline.internal.words;

/** A pattern whose terms are numbered by one {@link PhraseIndex}. */
final class WordPattern {
  final int[] terms;
  final PatternSyntax.Link[] links;
  final int[] distances;

  /** The number that {@link Hits#candidates} reports for this pattern, or -1. */
  final int owner;

  WordPattern(int[] terms, PatternSyntax.Link[] links, int[] distances, int owner) {
    this.terms = terms;
    this.links = links;
    this.distances = distances;
    this.owner = owner;
  }
}
