// A TypeDoc plug-in that groups the exports by purpose, and the members of the large classes by what they do.
import { CommentTag, Converter, PageEvent, ReflectionKind } from "typedoc";

/** The first pattern that matches a name gives its group. typedoc.json has the order of the groups. */
const EXPORTS = {
  "Base classes and interfaces":
    /^(Abstract|Base|Readable|ReadWritable|Value$|AssembledChronology|CalendarChronology|ChronologyDecorator|(Copying|Local)?FieldProperty)/,
  Errors: /Error$|^ParseFailureReason/,
  "Fields and properties": /Property$|Field(Type)?$|^DateTimeConstants/,
  "Mutable values": /^Mutable/,
  "Dates and times": /^(Instant|DateTime|Local(Date|Time|DateTime)|YearMonth|MonthDay|Partial)$/,
  "Amounts of time": /^(Duration|Period|PeriodType|Years|Months|Weeks|Days|Hours|Minutes|Seconds|Amounts)$/,
  "Ranges and business days": /^(Interval|DateRange|Business|TimeRange|WorkingHours|Slot)/,
  "Reading any date":
    /^([rR]ead(Date|Period)|[fF]indDates|DateMatch|DateCandidate|RequestedDateValue|NumberUnit|[iI]nfer|Assumption|DateOrder|DateValue|parseColumn|ParsedColumn|Column|RowFailure)/,
  "Printing and parsing": /Format|Pattern|Print|Parse|TextMatch|Strictness/,
  Zones: /Zone$|ZoneNames|^zoneOf|^(Name)?Provider$|Disambiguation/,
  Calendars: /Chronology|Calendar|LeapYear/,
  "Utilities and options": /./,
};

const MEMBERS = {
  Creating: /^(constructor|now|of|from|until|closed|standard[A-Z]\w+s$|getInstance|for[A-Z]|tryFor)/,
  Parsing: /^(parse|tryParse|safeParse|findAll)/,
  Comparing:
    /^(is(After|Before|Equal|Longer|Shorter|Greater|Less)|compare|equals|hashCode|min$|max$|contains|overlap|abuts|gap)/,
  Printing: /^(print|to(String|JSON|LocaleString|ZonedString|Relative))/,
  Converting: /^(to[A-Z]|valueOf|\[toPrimitive)/,
  Arithmetic: /^(plus|minus|add|multiplied|divided|negated|abs|normalized|with\w+Added|steps|datesUntil)/,
  Changing: /^(with|set|startOf|endOf|round|next|previous)/,
  Reading: /^(get|is|has[A-Z]|size|indexOf)/,
};

const LARGE = 20;

function memberGroupOf(member) {
  const isHandle = /Property$/.test(member.name) || /Property$/.test(member.signatures?.[0].type?.name ?? "");
  const listed = Object.keys(MEMBERS).find((group) => MEMBERS[group].test(member.name));
  if (isHandle) return "Handles on fields";
  if (/^[A-Z_]+$/.test(member.name)) return "Constants";
  return listed ?? (member.flags.isStatic ? "Creating" : "Other members");
}

function assign(reflection, group) {
  const comment = reflection.comment ?? (reflection.signatures?.[0] ?? reflection.getSignature)?.comment;
  comment?.blockTags.push(new CommentTag("@group", [{ kind: "text", text: group }]));
}

export function load(app) {
  // TypeDoc takes the playground's link as it is, and links the README by its folder, which fails without a server.
  app.renderer.on(PageEvent.END, (page) => {
    const root = "../".repeat(page.url.split("/").length - 1);
    page.contents = page.contents
      .replaceAll('href="playground.html"', `href="${root}playground.html"`)
      .replaceAll('href="../"', 'href="../index.html"');
    // A class's namespace lists the type of its properties a second time, with a link to a place that the page lacks.
    if (page.url.startsWith("modules/"))
      page.contents = page.contents.replaceAll(
        'href="#property"',
        `href="../types/kalends.${page.model.name}.Property.html"`,
      );
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const each of project.getChildByName(["kalends"]).children) {
      // A class's namespace holds only the type of its properties.
      const name = each.kindOf(ReflectionKind.Namespace) ? "Property" : each.name;
      assign(
        each,
        Object.keys(EXPORTS).find((group) => EXPORTS[group].test(name)),
      );
      const isValue = each.children?.some((member) => member.name === "hashCode" || member.name === "print");
      if (isValue && each.children.length > LARGE && !/Chronology|Field$|Type$/.test(each.name))
        for (const member of each.children) assign(member, memberGroupOf(member));
    }
  });
}
