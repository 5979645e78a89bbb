package dev.faultline.internal.reply;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads the binary frames of an AWS event stream, as Bedrock sends them. */
final class FrameStream implements Framing {
  /** A frame's length, its headers' length, and the checksum of both. */
  static final int PRELUDE = 12;

  private static final int TRAILER = 4;
  private static final int STRING = 7;
  private static final int BYTE_ARRAY = 6;

  /** The size of a header's value, by its type; the two types above state their own. */
  private static final int[] VALUE_SIZES = {0, 0, 1, 2, 4, 8, 0, 0, 8, 16};

  private final ReplyState reply;
  private final ReplyVocabulary names;
  private final ReplyScanner scanner;
  private final int maxFrameBytes;
  private final Bytes frame;
  private final Bytes trailer = new Bytes(TRAILER);
  private final CRC32 checksum = new CRC32();
  private @Nullable LineStream inner;
  private FramePart part = FramePart.PRELUDE;
  private int missing = PRELUDE;
  private boolean fromAgent;

  private enum FramePart {
    PRELUDE,
    CONTENTS,
    TRAILER
  }

  FrameStream(ReplyState reply, ReplyVocabulary names, int maxFrameBytes) {
    this.reply = reply;
    this.names = names;
    this.maxFrameBytes = maxFrameBytes;
    frame = new Bytes(Math.max(maxFrameBytes, PRELUDE));
    scanner = new ReplyScanner(reply, names);
  }

  static boolean isPrelude(byte[] bytes, int from, int to) {
    if (to - from < PRELUDE || bytes[from] != 0) {
      return false;
    }
    ByteBuffer prelude = ByteBuffer.wrap(bytes);
    CRC32 crc = new CRC32();
    crc.update(bytes, from, 8);
    int headers = prelude.getInt(from + 4);
    return (int) crc.getValue() == prelude.getInt(from + 8)
        && headers >= 0
        && headers <= prelude.getInt(from) - PRELUDE - TRAILER;
  }

  @Override
  public void feed(byte[] bytes, int from, int to) {
    for (int at = from; at < to && !reply.damaged && reply.error == null; ) {
      int taken = Math.min(missing, to - at);
      if (part == FramePart.TRAILER) {
        trailer.append(bytes, at, at + taken);
      } else {
        frame.append(bytes, at, at + taken);
        checksum.update(bytes, at, taken);
      }
      at += taken;
      missing -= taken;
      if (missing == 0) {
        nextPart();
      }
    }
  }

  @Override
  public void end() {
    if (inner != null) {
      inner.end();
    }
    reply.broken |= frame.size > 0;
  }

  private void nextPart() {
    switch (part) {
      case PRELUDE -> {
        reply.damaged = !isPrelude(frame.array, 0, frame.size);
        missing = ByteBuffer.wrap(frame.array).getInt(0) - PRELUDE - TRAILER;
        part = FramePart.CONTENTS;
      }
      case CONTENTS -> {
        missing = TRAILER;
        part = FramePart.TRAILER;
      }
      case TRAILER -> {
        reply.damaged = ByteBuffer.wrap(trailer.array).getInt() != (int) checksum.getValue();
        if (frame.overflowed) {
          // It was too long to keep, and may have said that the stream is done.
          reply.known = false;
          reply.documents++;
        } else if (!reply.damaged) {
          read(ByteBuffer.wrap(frame.array, 0, frame.size));
        }
        frame.clear();
        trailer.clear();
        checksum.reset();
        missing = PRELUDE;
        part = FramePart.PRELUDE;
      }
    }
  }

  private void read(ByteBuffer buffer) {
    int payload = PRELUDE + buffer.getInt(4);
    Set<ReplyTerm> event = ReplyVocabulary.NOTHING;
    String exception = "";
    String message = "";
    int at = PRELUDE;
    while (at < payload) {
      int name = at + 1;
      int type = name + (buffer.get(at) & 0xff);
      if (type >= payload || buffer.get(type) < 0 || buffer.get(type) >= VALUE_SIZES.length) {
        break;
      }
      boolean sized = buffer.get(type) == STRING || buffer.get(type) == BYTE_ARRAY;
      int value = type + (sized ? 3 : 1);
      if (value > payload) {
        break;
      }
      at = value + (sized ? buffer.getShort(type + 1) & 0xffff : VALUE_SIZES[buffer.get(type)]);
      if (at > payload) {
        break;
      } else if (isNamed(name, type, ":exception-type") || isNamed(name, type, ":error-code")) {
        exception = text(value, at);
      } else if (isNamed(name, type, ":error-message")) {
        message = text(value, at);
      } else if (isNamed(name, type, ":event-type")) {
        event = names.values.get(frame.array, value, at);
      }
    }
    if (!exception.isEmpty()) {
      reply.errorCode = exception;
      reply.error = message.isEmpty() ? text(payload, frame.size) : message;
    } else {
      event(event, payload);
    }
  }

  private void event(Set<ReplyTerm> name, int payload) {
    reply.known |= name.contains(ReplyTerm.STREAM_EVENTS);
    reply.finished |= name.contains(ReplyTerm.END_EVENTS);
    fromAgent |= name.contains(ReplyTerm.AGENT_EVENTS);
    if (name.contains(ReplyTerm.PAYLOAD_EVENTS)) {
      inner = inner != null ? inner : new LineStream(reply, names, maxFrameBytes);
      inner.feed(frame.array, payload, frame.size);
      reply.documents++;
    } else if (payload < frame.size && frame.array[payload] == '{') {
      scanner.scan(frame.array, payload, frame.size, Carrier.FRAME, true);
      if (!fromAgent) {
        unwrap(scanner.last().wrapped);
      }
    } else {
      reply.documents++;
    }
  }

  private void unwrap(String base64) {
    byte[] event;
    try {
      event = Base64.getDecoder().decode(base64.replace("\\/", "/"));
    } catch (IllegalArgumentException notBase64) {
      return;
    }
    if (event.length > 0 && event[0] == '{') {
      // The frame and the event in it are one document.
      int documents = reply.documents;
      scanner.scan(event, 0, event.length, Carrier.WRAPPED, false);
      reply.documents = documents;
    }
  }

  private boolean isNamed(int from, int to, String name) {
    return to - from == name.length() && Bytes.startsWith(frame.array, from, to, name);
  }

  private String text(int from, int to) {
    return Bytes.text(frame.array, from, to);
  }
}
