package dev.segbridge.station.record;

import dev.segbridge.inspect.Attachment;
import dev.segbridge.protocol.Payload;
import dev.segbridge.script.StepResult;
import dev.segbridge.text.Names;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/** Stores the attachments of steps in a table of their own, so that a report need not load them. */
final class Attachments {
  /** The limit for one attempt, which the sync sends in one piece. */
  static final int MAX_BYTES = 8 << 20;

  static final String INSERT = "INSERT INTO attachments VALUES (?, ?, ?, ?, ?, ?)";

  private Attachments() {}

  /** An attachment past the limit is replaced by a note, since it must not cost the verdict. */
  static void write(PreparedStatement insert, Attempt unit) throws SQLException {
    int room = MAX_BYTES;
    int position = 0;
    for (StepResult step : unit.result().steps()) {
      position++;
      int number = 0;
      for (Attachment attachment : step.attachments()) {
        boolean fits = attachment.content().length() <= room;
        room -= fits ? attachment.content().length() : 0;
        Schema.bind(
            insert,
            1,
            List.of(
                unit.id(),
                position,
                ++number,
                Names.printable(attachment.name()),
                fits ? Names.printable(attachment.mediaType()) : "text/plain",
                fits ? attachment.content().bytes() : note(attachment)));
        insert.execute();
      }
    }
  }

  private static byte[] note(Attachment tooLarge) {
    return ("These "
            + tooLarge.content().length()
            + " bytes were not stored. The attachments of one attempt may have "
            + MAX_BYTES
            + " bytes in all.")
        .getBytes(StandardCharsets.UTF_8);
  }

  static List<Attachment> read(Connection connection, String id, int position) throws SQLException {
    return Sql.rows(
        connection,
        row ->
            new Attachment(
                row.getString(1),
                row.getString(2),
                Payload.of(Objects.requireNonNullElse(row.getBytes(3), new byte[0]))),
        "SELECT name, media_type, content FROM attachments WHERE unit_id = ? AND position = ? ORDER BY number",
        id,
        position);
  }
}
