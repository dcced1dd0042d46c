// Column names that say what a column is for. They settle only what the cells leave open.

const ID =
  /^(#|.* ?\bid|[gu]id|id ref|no|nr|num|number|index|idx|key|code|sku|label|name|unnamed 0)$/;
const ENTITY =
  /^(row|col|column|source|src|target|dst|from|to|left|right|node|vertex|user|customer|client|member|reader|person|people|actor|author|student|employee|patient|subject|respondent|woman|women|item|product|book|title|movie|film|paper|article|document|doc|term|word|tag|event|group|club|course|skill|company|country|gene|probe|protein|drug|disease|sample|condition|species|site|plant|pollinator|host|parasite|machine|part|order|basket|transaction|invoice|stock|visitor|taxon|plot|channel)s?$/;
const VALUE = /^(weight|value|val|rating|score|count|freq|frequency|quantity|qty|amount|strength)$/;
const AMOUNT =
  /^((n|no|num|number|total)( of)? )?(n|counts?|visits|interactions|individuals|abundance|reads|plays|stars|units|cover)$/;
const DETAIL =
  /^(.* )?(price|cost|total|revenue|sales|profit|discount|tax|month|day|week|hour|age|lat|latitude|lon|longitude|elevation|length)$/;
const TIME = /^((.* )?(time|timestamp|date|datetime)|year)$/;
const RECORD = /^(id|(order|record|line|row|transaction|observation|occurrence) ?(id|no|number))$/;
/** The two sides that a table of records is mostly about. */
const PARTNERS: readonly [RegExp, RegExp][] = [
  [/^plant( species| sp)?$/, /^(pollinator|visitor|insect|animal|bird|bee)( species| sp)?$/],
  [/^host( species| sp)?$/, /^(parasite|parasitoid|pathogen)( species| sp)?$/],
  [/^(customer|user|client|member)$/, /^(product|item|stock|article|sku|movie|book)$/],
  [/^(site|plot)$/, /^(species|taxon)$/],
];
const FIRST_END = /^(source|src|from|row)$/;
const SECOND_END = /^(target|dst|to|col|column)$/;

/** `userId`, `User_ID` and `user id` are one name. */
export function plain(name: string): string {
  return name
    .slice(0, 80)
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .replace(/['"]/g, "")
    .replace(/^[#%]\s*(?=\w)/, "")
    .replace(/[\s_.:-]+/g, " ")
    .trim()
    .toLowerCase();
}

/** What to call a column in a message or a menu. */
export function fieldName(names: readonly string[] | undefined, at: number): string {
  return names?.[at]?.trim() || `column ${at + 1}`;
}

function stem(name: string): string {
  return plain(name).replace(/( node)?( id| name| no| number| code)?$/, "");
}

/** Whether a column of this name holds labels, not values. */
export function namesLabels(name: string = ""): boolean {
  return ID.test(plain(name)) || ENTITY.test(stem(name));
}

export function namesIdentifier(name: string = ""): boolean {
  return ID.test(plain(name));
}

export function namesValue(name: string = ""): boolean {
  return VALUE.test(plain(name));
}

/** Also the words that are only a value where the table is known to be a list. */
export function namesAmount(name: string = ""): boolean {
  return namesValue(name) || AMOUNT.test(plain(name));
}

/** A figure that goes with a record, but says nothing of how strong its pair is. */
export function namesDetail(name: string = ""): boolean {
  return DETAIL.test(plain(name));
}

export function namesRecordNumber(name: string = ""): boolean {
  return RECORD.test(plain(name));
}

/** Of the columns `among`, two such as plant and pollinator. */
export function namedPartners(
  names: readonly string[],
  among: readonly number[],
): [number, number] | undefined {
  for (const roles of PARTNERS) {
    const [first, second] = roles.map((role) =>
      among.find((at) => role.test(stem(names[at] ?? ""))),
    );
    if (first !== undefined && second !== undefined) return [first, second];
  }
  return undefined;
}

export function namesTime(name: string = ""): boolean {
  return TIME.test(plain(name));
}

/** The positions of columns called `source` and `target`, or the like. */
export function namedEnds(names: readonly string[]): [number, number] | undefined {
  const stems = names.slice(0, 20).map(stem);
  const [first, second] = [FIRST_END, SECOND_END].map((end) => stems.findIndex((s) => end.test(s)));
  return first >= 0 && second >= 0 ? [first, second] : undefined;
}

/** `V1` and `V2`, `node1` and `node2`: the names that programs make up for two columns. */
export function namesPositions([first, second]: readonly string[]): boolean {
  return /^(v|x|var|col|column|node|id|field) ?1,\1 ?2$/.test(`${plain(first)},${plain(second)}`);
}

export function namesTotal(label: string): boolean {
  return /^((grand |row |col |column )?(totals?|sums?)( reads| counts?| général| general)?|all|summe|gesamt(ergebnis)?|totale)$/.test(
    plain(label),
  );
}

/** The same for names that differ only in their numbers, as user1 and user23 do. */
export function withoutNumbers(name: string = ""): string {
  return name.replace(/\d+/g, "0");
}
