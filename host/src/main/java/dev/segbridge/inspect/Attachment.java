package dev.segbridge.inspect;

import dev.segbridge.protocol.Payload;

/**
 * Evidence that a judge gives with its judgement, such as a photo.
 *
 * @param mediaType such as image/jpeg
 */
public record Attachment(String name, String mediaType, Payload content) {}
