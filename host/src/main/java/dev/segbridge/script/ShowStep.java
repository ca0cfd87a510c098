package dev.segbridge.script;

import dev.segbridge.error.InputException;
import dev.segbridge.panel.Lettering;
import dev.segbridge.panel.TextRequest;
import dev.segbridge.session.Session;
import java.util.List;

/** {@code show}: text that stands still, or scrolls. */
record ShowStep(TextRequest request, List<String> icons, boolean scrolls, long delayNanos)
    implements Step {
  private static final Flag ALIGN =
      new Flag(
          "--align", "SIDE", "left, right or center. The default is left, or the field's own.");
  private static final Flag ICON =
      new Flag("--icon", "NAME", "Light this icon too. May be repeated.");
  private static final Flag FIELD =
      new Flag("--field", "NAME", "Write only this field, or a row such as row2.");
  private static final Flag SCROLL =
      new Flag("--scroll", "", "Move a text that is too long across the digits, once.");

  static final StepKind KIND =
      new StepKind(
          new Syntax(
              "show",
              "TEXT",
              "Show text. Points and colons fold into their digits.",
              List.of(ALIGN, ICON, FIELD, SCROLL, PictureSteps.DELAY),
              List.of(
                  "show 12:34",
                  "show 3.14 --align right --icon battery1 --panel pdc-6x1",
                  "show 0123456789 --scroll --delay 200ms --panel pdc-6x1")),
          ShowStep::parse);

  private static Step parse(Arguments arguments) {
    if (arguments.has(PictureSteps.DELAY) && !arguments.has(SCROLL)) {
      throw new InputException(
          "--delay sets the speed of --scroll. Add --scroll, or leave it out.");
    }
    return new ShowStep(
        new TextRequest(
            arguments.text(),
            arguments.value(FIELD),
            arguments.value(ALIGN).map(Lettering.Align::named)),
        arguments.values(ICON),
        arguments.has(SCROLL),
        PictureSteps.delayNanos(arguments));
  }

  @Override
  public void run(StepContext context) throws InterruptedException {
    Session session = context.session();
    if (scrolls) {
      session.scroll(
          request,
          icons,
          () -> {
            context.listener().picture(session, '"' + session.text() + '"');
            session.pause(delayNanos);
            context.listener().dwell(session, delayNanos);
          });
    } else {
      session.show(request, icons);
    }
    context.pictureChanged();
  }
}
