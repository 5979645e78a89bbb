package dev.faultline.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BuiltInTest {
  @Test
  void everyRuleHasATierSoThatAUsersOutranksIt() {
    assertThat(BuiltIn.files().rules())
        .isNotEmpty()
        .filteredOn(rule -> rule.precedence().rank() >= Tier.ABOVE_ALL)
        .extracting(Rule::id)
        .as("rules with no tier")
        .isEmpty();
  }
}
