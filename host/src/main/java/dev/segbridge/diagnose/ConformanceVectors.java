package dev.segbridge.diagnose;

import dev.segbridge.io.Resources;
import dev.segbridge.protocol.BridgeInfo;
import dev.segbridge.protocol.Frame;
import dev.segbridge.protocol.FrameReader;
import dev.segbridge.protocol.Payload;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The conformance vectors of firmware-spec/vectors.txt. */
public final class ConformanceVectors {

  /**
   * One request, with the expected reply and pin edges.
   *
   * @param reply the bytes on the link, or with {@code partial} the start of the decoded message
   */
  public record Exchange(Payload request, Payload reply, boolean partial, List<String> edges) {

    /** What is wrong with the bytes that came back, if anything. */
    public Optional<String> judge(byte[] received) {
      String got = partial ? decoded(received) : Payload.of(received).toString();
      boolean right = partial ? got.startsWith(reply.toString()) : got.equals(reply.toString());
      return right
          ? Optional.empty()
          : Optional.of(
              "sent "
                  + request
                  + ", expected "
                  + orNothing(reply.toString())
                  + ", got "
                  + orNothing(got));
    }

    /** Whether the request is one whole frame that holds no pin operation, valid or not. */
    boolean holdsNoOperation() {
      String message = decoded(request.bytes()).strip();
      return message.matches(
          Hex.bytes(Frame.RUN) + " ..|(?!" + Hex.bytes(Frame.RUN) + ")\\w\\w( \\w\\w)+");
    }

    private static String orNothing(String bytes) {
      return bytes.isEmpty() ? "nothing" : bytes;
    }

    private static String decoded(byte[] received) {
      StringBuilder messages = new StringBuilder();
      new FrameReader()
          .feed(
              received,
              new FrameReader.Listener() {
                @Override
                public void frame(Frame frame) {
                  messages
                      .append(Hex.bytes(frame.type(), frame.sequence()))
                      .append(' ')
                      .append(frame.payload());
                }

                @Override
                public void damaged() {
                  messages.append("a damaged frame ");
                }
              });
      return messages.toString();
    }
  }

  /** {@code conditions} are the lines "reset" and "only ...". */
  public record Case(String name, List<String> conditions, List<Exchange> exchanges) {

    public boolean needsReset() {
      return conditions.contains("reset");
    }

    public boolean appliesTo(BridgeInfo info) {
      List<String> met =
          List.of(
              "reset",
              "only pins " + Hex.bytes(info.pinMask()),
              "only program-bytes " + info.programBytes(),
              "only sample-bytes " + info.sampleBytes());
      return met.containsAll(conditions);
    }
  }

  private ConformanceVectors() {}

  public static List<Case> load() {
    List<Case> cases = new ArrayList<>();
    Payload request = Payload.of();
    for (String commented :
        Names.split(Resources.text(ConformanceVectors.class, "vectors.txt"), "\n")) {
      String line = commented.replaceAll("#.*", "").strip();
      String word = line.replaceAll(" .*", "");
      String rest = line.substring(word.length()).strip();
      if (word.equals("case")) {
        cases.add(new Case(rest, new ArrayList<>(), new ArrayList<>()));
      } else if (!cases.isEmpty()) {
        Case current = cases.get(cases.size() - 1);
        List<Exchange> exchanges = current.exchanges();
        switch (word) {
          case "send" -> request = Payload.hex(rest);
          case "reply", "reply-starts" ->
              exchanges.add(
                  new Exchange(
                      request,
                      Payload.hex(rest.replace("none", "")),
                      !word.equals("reply"),
                      new ArrayList<>()));
          case "edges" ->
              exchanges.get(exchanges.size() - 1).edges().addAll(Names.split(rest, " "));
          default -> current.conditions().add(line);
        }
      }
    }
    return cases;
  }
}
