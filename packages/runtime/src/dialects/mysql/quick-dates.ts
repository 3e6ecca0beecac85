/** What is used of mysql2's packets and row parsers. */
interface Packet {
  readonly buffer: Buffer;
  offset: number;
  readDateTimeString(decimals: number, separator: string | null, columnType: number): string;
}

export type Parser = new (fields: unknown) => { next(packet: Packet, fields: unknown, options: unknown): unknown };

const [ZERO, DASH, SPACE, COLON] = [48, 45, 32, 58];
/** A value's length says how much of it was sent: a day, whole seconds, or microseconds too. */
const [TO_SECONDS, TO_MICROSECONDS] = [7, 11];

const parsers = new WeakMap<Parser, Parser>();

/**
 * mysql2 spells each DATETIME by joining a dozen strings, which costs a quarter of a list's time. This parser gives the
 * same text in one step.
 */
export function withQuickDates(Base: Parser): Parser {
  const parser =
    parsers.get(Base) ??
    class extends Base {
      override next(packet: Packet, fields: unknown, options: unknown): unknown {
        packet.readDateTimeString = readDateTime;
        return super.next(packet, fields, options);
      }
    };
  parsers.set(Base, parser);
  return parser;
}

function readDateTime(this: Packet, decimals: number, separator: string | null, columnType: number): string {
  const { buffer, offset } = this;
  const length = buffer[offset];
  const isPlain = decimals === 0 ? length === TO_SECONDS : length === TO_MICROSECONDS;
  if (!isPlain || separator !== null) {
    return (Object.getPrototypeOf(this) as Packet).readDateTimeString.call(this, decimals, separator, columnType);
  }
  const byte = (index: number): number => buffer[offset + index] as number;
  const year = byte(1) + byte(2) * 256;
  const century = (year / 100) | 0;
  // biome-ignore format: a line for each field
  const text = String.fromCharCode(
    tens(century), units(century), tens(year % 100), units(year), DASH,
    tens(byte(3)), units(byte(3)), DASH,
    tens(byte(4)), units(byte(4)), SPACE,
    tens(byte(5)), units(byte(5)), COLON,
    tens(byte(6)), units(byte(6)), COLON,
    tens(byte(7)), units(byte(7)),
  );
  this.offset += 1 + (length as number);
  return decimals === 0 ? text : `${text}.${String(1e6 + buffer.readUInt32LE(offset + 8)).slice(1, 1 + decimals)}`;
}

function tens(value: number): number {
  return ZERO + ((value / 10) | 0);
}

function units(value: number): number {
  return ZERO + (value % 10);
}
