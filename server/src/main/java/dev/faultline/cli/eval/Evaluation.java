package dev.faultline.cli.eval;

import dev.faultline.classify.Classifier;
import dev.faultline.cli.io.CommandFailure;
import dev.faultline.cli.io.InputSource;
import dev.faultline.cli.io.Line;
import dev.faultline.cli.io.Lines;
import dev.faultline.v1.ClassifyResponse;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs files of labelled cases through a classifier.
 *
 * @param hints whether a request keeps its provider and model
 */
public record Evaluation(Classifier classifier, boolean hints, int maxLineChars) {
  /** Scores one file. A malformed case ends the run, since passing over it would skew the score. */
  public Score score(InputSource file) {
    Score score = new Score(file.name());
    try (Lines lines = file.lines(maxLineChars)) {
      for (List<Line> batch = lines.nextBatch(); !batch.isEmpty(); batch = lines.nextBatch()) {
        add(batch.stream().map(line -> parse(file, line)).toList(), score);
      }
    }
    if (score.code().total() == 0) {
      throw new CommandFailure(file.name() + " holds no cases");
    }
    return score;
  }

  private void add(List<Case> cases, Score score) {
    try (Stream<ClassifyResponse> answers =
        classifier.classifyAll(cases.stream().map(hints ? Case::request : Case::withoutHints))) {
      Iterator<Case> labelled = cases.iterator();
      answers.forEachOrdered(answer -> score.add(labelled.next(), answer));
    }
  }

  private static Case parse(InputSource file, Line line) {
    try {
      return Case.parse(line);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(file.name() + ":" + line.number() + ": " + e.getMessage(), e);
    }
  }
}
