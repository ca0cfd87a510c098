package dev.segbridge.script;

import dev.segbridge.text.Names;
import java.util.List;

/** The checks that a person answers. */
final class AskSteps {

  static final StepKind ASK =
      new StepKind(
          new Syntax(
              "ask",
              "look [\"QUESTION\"] | code",
              "A check that a person answers.",
              List.of(),
              List.of("ask code --chip fzh114 --bridge serial:COM3")),
          arguments -> {
            List<String> words = arguments.someWords();
            String question = String.join(" ", words.subList(1, words.size()));
            boolean look =
                Names.pick(words.get(0), List.of("look", "code"), "something to ask")
                    .equals("look");
            return look ? new LookCheck(question) : new CodeCheck(question);
          });

  private AskSteps() {}
}
