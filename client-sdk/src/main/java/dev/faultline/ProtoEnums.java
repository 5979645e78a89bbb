package dev.faultline;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Leads from the contract's enum values back to the SDK's. */
final class ProtoEnums {
  private ProtoEnums() {}

  /** A value that is unset, or from a later release, has no entry. */
  static <P extends Enum<P>, E> Map<P, E> byProto(E[] values, Function<E, P> toProto) {
    return new EnumMap<>(Arrays.stream(values).collect(Collectors.toMap(toProto, value -> value)));
  }
}
