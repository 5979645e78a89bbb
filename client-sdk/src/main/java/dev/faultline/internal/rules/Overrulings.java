package dev.faultline.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Which rules give way to which. A rule names another by its id, or a family as {@code quota.*}.
 */
final class Overrulings {
  private final List<Rule> rules;

  /** For each rule's place in the list, the places of those that it overrules. */
  private final List<BitSet> losers = new ArrayList<>();

  Overrulings(List<Rule> rules) {
    this.rules = rules;
    for (Rule rule : rules) {
      BitSet named = new BitSet();
      rule.precedence().overrules().keySet().forEach(name -> named.or(named(name, rule)));
      losers.add(named);
    }
  }

  /** For each rule's place, the places of those that overrule it. */
  List<List<Integer>> winners() {
    List<List<Integer>> winners = new ArrayList<>();
    rules.forEach(rule -> winners.add(new ArrayList<>(0)));
    for (int i = 0; i < rules.size(); i++) {
      int winner = i;
      losers.get(i).stream().forEach(loser -> winners.get(loser).add(winner));
    }
    return winners;
  }

  /** The mistakes of the first {@code count} rules: a name of no rule, or a circle. */
  List<RuleFiles.FileProblem> problems(int count) {
    List<RuleFiles.FileProblem> problems = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Rule rule = rules.get(i);
      for (String name : rule.precedence().overrules().keySet()) {
        BitSet named = named(name, rule);
        if (named.isEmpty()) {
          problems.add(problem(rule, "overrules \"" + name + "\", which is no other rule's id"));
        } else if (reachedFrom(named).get(i)) {
          problems.add(problem(rule, "overrules " + name + ", which in turn overrules it"));
        }
      }
    }
    return problems;
  }

  private BitSet named(String name, Rule by) {
    String family = name.endsWith(".*") ? name.substring(0, name.length() - 1) : null;
    BitSet named = new BitSet();
    for (int i = 0; i < rules.size(); i++) {
      String id = rules.get(i).id();
      if ((family == null ? id.equals(name) : id.startsWith(family)) && !id.equals(by.id())) {
        named.set(i);
      }
    }
    return named;
  }

  private BitSet reachedFrom(BitSet first) {
    BitSet reached = new BitSet();
    for (BitSet next = first; !next.isEmpty(); ) {
      reached.or(next);
      BitSet further = new BitSet();
      next.stream().forEach(i -> further.or(losers.get(i)));
      further.andNot(reached);
      next = further;
    }
    return reached;
  }

  private static RuleFiles.FileProblem problem(Rule rule, String cause) {
    return new RuleFiles.FileProblem(rule.file(), rule.line(), rule.id() + " " + cause);
  }
}
