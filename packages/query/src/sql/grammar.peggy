// The SELECT statements of Spark SQL that Ballpark runs. Actions only call `PlanBuilder`.
//
// No two alternatives may parse the same nested text, or failure would take exponential time. And no word is
// reserved beyond those in `Reserved`: CASE, FILTER and the like are keywords only where a name could not stand.

{
  const build = options.builder;
}

Statement = _ @Query (";" _)*
Item = _ @SelectItem
Condition = _ @Expression
Name = _ @Path

// Queries

Query = With query:PlainQuery { return build.endWith(query); } / PlainQuery

With = WITH NoRecursion &{ return build.beginWith(); } Definition|1.., Comma|

Definition
  = name:Identifier columns:ColumnNames? AS? query:Subquery { build.define({ name, columns }, query, location()); }

PlainQuery
  = head:QueryTerm tail:(UnionAll @QueryTerm)* NoSetOperation orderBy:OrderBy? limit:Limit?
    { return build.query([head, ...tail], orderBy, limit); }

QueryTerm = Select / Values / "(" _ query:Query ")" _ { return build.enclosed(query); }

UnionAll = UNION ALL

Select
  = SELECT NoDistinct ALL? items:SelectItem|1.., Comma| from:(FROM @Relation NoJoin NoLateralView)? where:(WHERE @Expression)?
    groupBy:(GROUP BY @Expression|1.., Comma|)? having:(HAVING @Expression)?
    { return build.select(items, from, where, groupBy, having); }

SelectItem = Star / expression:Expression alias:Alias? { return build.item(expression, alias); }

Star "an expression" = star:(@Identifier "." _)* "*" _ { return { star }; }

Alias = AS @Identifier / !Reserved @Identifier

OrderBy = ORDER BY @Ordering|1.., Comma|

Ordering
  = by:Expression descending:(ASC { return false; } / DESC { return true; })?
    nullsFirst:(NULLS @(FIRST { return true; } / LAST { return false; }))?
    { return build.ordering(by, descending, nullsFirst); }

Limit = LIMIT @(ALL { return Infinity; } / Count)

Count "a number of rows" = digits:$[0-9]+ End { return Number(digits); }

Relation
  = Values
  / input:(Subquery / File / Table) alias:TableAlias? { return build.aliased(input, alias); }

Subquery = "(" _ @Query ")" _

File
  = path:String { return { kind: "path", paths: [path] }; }
  / format:$("csv"i / "json"i / "parquet"i / "text"i) "." path:Backquoted _ { return build.file(format, path); }

Table = !Reserved path:Path { return build.table(path); }

Values = VALUES rows:Row|1.., Comma| alias:TableAlias? { return build.aliased({ kind: "values", rows }, alias); }

// In `VALUES (1) rlike(x)` the last part is an alias, since no column could be meant.
Row
  = "(" _ @Expression|2.., Comma| ")" _
  / value:(@Comparison &(Matcher ColumnNames) / Expression) { return [value]; }

TableAlias = !LateralView name:Alias columns:ColumnNames? { return { name, columns }; }

ColumnNames = "(" _ !SELECT @Identifier|1.., Comma| ")" _

// Expressions, from the loosest operator to the tightest

Expression = operands:Conjunction|1.., OR| { return build.junction("or", operands); }

Conjunction = operands:Negation|1.., AND| { return build.junction("and", operands); }

Negation = nots:(NOT / "!" !"=" _)* operand:Predicate { return build.negated(operand, nots.length); }

Predicate = operand:Comparison test:Test? { return test ? test(operand) : operand; }

Test
  = IS not:NOT? NULL { return (operand) => build.test("is null", [operand], not); }
  / IS not:NOT? truth:Boolean { return (operand) => build.test("<=>", [operand, truth], not); }
  / not:NOT? IN "(" _ NoSubquery list:Expression|1.., Comma| ")" _
    { return (operand) => build.test("in", [operand, ...list], not); }
  / not:NOT? BETWEEN low:Comparison AND high:Comparison
    { return (operand) => build.test("between", [operand, low, high], not); }
  / not:NOT? name:Matcher pattern:Comparison { return (operand) => build.test(name, [operand, pattern], not); }

Matcher "an operator"
  = LIKE { return "like"; } / "ILIKE"i End { return "ilike"; } / ("RLIKE"i / "REGEXP"i) End { return "rlike"; }

Comparison = head:Sum tail:(@Comparator _ @Sum)* { return build.chain(head, tail); }

Comparator "an operator" = "<=>" / "<=" / ">=" / ("<>" / "!=") { return "!="; } / "<" / ">" / "=" "="? { return "="; }

Sum = head:Product tail:(@Adder _ @Product)* { return build.chain(head, tail); }

Adder "an operator" = [+-] / "||" { return "concat"; }

Product = head:Signed tail:(@Multiplier _ @Signed)* { return build.chain(head, tail); }

Multiplier "an operator" = [*/%]

Signed = signs:(!Number @Sign _)* operand:Access { return build.signed(operand, signs); }

Sign "an expression" = [+-]

Access = operand:Primary steps:Step* { return steps.reduce((inner, step) => step(inner), operand); }

Step
  = Dot name:Identifier { return (operand) => build.field(operand, name); }
  / Bracket index:Expression "]" _ { return (operand) => build.call("[]", [operand, index]); }
  / Colons type:Type { return (operand) => build.cast(operand, type); }

Dot "an operator" = "." _
Bracket "an operator" = "[" _
Colons "an operator" = "::" _

Primary
  = Literal
  / Parenthesis NoSubquery @Expression ")" _
  / orNull:CastStart operand:Expression AS type:Type ")" _ { return build.cast(operand, type, orNull); }
  / CaseStart operand:(!FirstWhen @Expression)? branches:(WHEN @Expression THEN @Expression)+
    otherwise:(ELSE @Expression)? END
    { return build.choice(operand, branches, otherwise); }
  / !CastStart !CaseStart name:Word call:Call?
    { return call ? build.function(name, call, location()) : { kind: "column", path: [name] }; }

Parenthesis "an expression" = "(" _
CastStart "an expression" = orNull:"TRY_"i? "CAST"i End "(" _ { return orNull !== null; }
Word "an expression" = !Reserved @Identifier

// In `SELECT case when FROM t`, these are a column and its alias.
CaseStart "an expression" = "CASE"i End &(Sign _ (Number _ / Word) FirstWhen / !Sign CaseOperand)
CaseOperand = FirstWhen / "(" / String / Number / Word FirstWhen / !AfterName (NOT / "!" / Word !ItemEnd)
AfterName = THEN / ELSE / END / ASC / DESC / NULLS (FIRST / LAST) / "!=" / NOT? (Matcher / IN / BETWEEN)
FirstWhen = WHEN !ItemEnd
ItemEnd = [,;)] / !. / FROM / WHERE / GROUP BY / HAVING / ORDER BY / LIMIT / UNION

Call
  = "(" _ distinct:Distinct? side:TrimSide? args:Arguments from:(From @Expression)? length:(For @Expression)?
    end:Offset ")" _ filter:(Filter @Expression ")" _)? NoWindow
    { return { isDistinct: distinct !== null, side, args, from, length, filter, start: offset() + 1, end }; }

Arguments = "*" _ { return [build.star(location())]; } / Expression|.., Comma|

// Few calls have these parts, so a syntax error does not offer them.
TrimSide "nothing" = @$("BOTH"i / "LEADING"i / "TRAILING"i) End &(FROM / String / Word FROM)
From "nothing" = FROM
For "nothing" = "FOR"i End
Filter "nothing" = "FILTER"i End "(" _ WHERE
Offset = "" { return offset(); }

Type "a type" = text:$(TypeWord ("(" [^()]* ")" _ / TypeParameters)?) { return build.type(text, location()); }

TypeWord = "INTERVAL"i End Unit (TO Unit)? / Identifier

TypeParameters = "<" (Backquoted / [^<>`] / TypeParameters)* ">" _

// Literals

Literal "an expression"
  = NULL { return build.null(); }
  / Boolean
  / number:Number _ { return build.number(number, location()); }
  / "X"i text:String { return build.typed("binary", text, location()); }
  / name:$("DATE"i / "TIMESTAMP_NTZ"i / "TIMESTAMP_LTZ"i / "TIMESTAMP"i) End text:String
    { return build.typed(name, text, location()); }
  / "INTERVAL"i End text:String from:Unit TO to:Unit { return build.intervalRange(text, from, to, location()); }
  / "INTERVAL"i End parts:(@(String / @Number _) @Unit)+ { return build.interval(parts.flat().join(" "), location()); }
  / "INTERVAL"i End text:String { return build.interval(text, location()); }
  / parts:String+ { return build.string(parts.join("")); }

Boolean = TRUE { return build.boolean(true); } / FALSE { return build.boolean(false); }

Number = $(("-" " "*)? ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ("e"i [+-]? [0-9]+)? ("BD"i / [LSYDF]i)? !WordPart)

Unit "a unit of time"
  = @$("YEAR"i / "MONTH"i / "WEEK"i / "DAY"i / "HOUR"i / "MINUTE"i / "SECOND"i / "MILLISECOND"i / "MICROSECOND"i) "S"i? End

String "a string"
  = "'" text:$([^'\\]+ / "\\" . / "''")* "'" _ { return build.unescape(text, "'"); }
  / '"' text:$([^"\\]+ / "\\" . / '""')* '"' _ { return build.unescape(text, '"'); }
  / "r"i @("'" @$[^']* "'" / '"' @$[^"]* '"') _
  / ['"] { build.fail("This string has no closing quote.", location()); }

// Names

Path = Identifier|1.., "." _|

Identifier "a name" = @(Backquoted / $(![0-9] WordPart+)) _

Backquoted = "`" text:$([^`]+ / "``")* "`" { return text.replaceAll("``", "`"); }

WordPart = [A-Za-z0-9_\u00A1-\u1FFF\u2070-\u2FFF\u3001-\uFEFE\uFF00-\uFFFF]

// Words that cannot be an alias without AS, nor a column without backquotes
Reserved
  = SELECT / FROM / WHERE / GROUP BY / HAVING / ORDER BY / LIMIT / UNION / AS / AND / OR / NOT / IS / IN / BETWEEN / LIKE
  / Join / SetOperation

// What is out of scope is refused by name, not as a syntax error

NoRecursion = (&Recursive { build.unsupported("WITH RECURSIVE", "Spell the steps out.", location()); })?
NoLateralView = (&LateralView { build.unsupported("LATERAL VIEW", "Select explode(x) in a subquery.", location()); })?
NoDistinct = (&Distinct { build.unsupported("DISTINCT", "GROUP BY gives distinct rows.", location()); })?
NoSetOperation = (&SetOperation { build.unsupported("This set operation", "UNION ALL is the only one.", location()); })?
NoJoin = (&(Join / Comma) { build.unsupported("A join", "Join the data first.", location()); })?
NoWindow = (&Window { build.unsupported("A window", "Use GROUP BY.", location()); })?
NoSubquery = (&SELECT { build.unsupported("A subquery in an expression", "Move it to FROM.", location()); })?

Distinct "nothing" = "DISTINCT"i End
Recursive = "RECURSIVE"i End !AS Identifier
LateralView = "LATERAL"i End "VIEW"i End
SetOperation = UNION !ALL / ("INTERSECT"i / "EXCEPT"i / "MINUS"i) End
Join = (("NATURAL"i / "INNER"i / "CROSS"i / "LEFT"i / "RIGHT"i / "FULL"i / "OUTER"i / "SEMI"i / "ANTI"i) End)|..3| "JOIN"i End
Window = "OVER"i End ("(" / !Reserved Identifier)

// Tokens take the space after them

ALL "ALL" = "ALL"i End
AND "an operator" = "AND"i End
AS "AS" = "AS"i End
ASC "ASC" = "ASC"i End
BETWEEN "an operator" = "BETWEEN"i End
BY "BY" = "BY"i End
DESC "DESC" = "DESC"i End
ELSE "ELSE" = "ELSE"i End
END "END" = "END"i End
FALSE "FALSE" = "FALSE"i End
FIRST "FIRST" = "FIRST"i End
FROM "FROM" = "FROM"i End
GROUP "GROUP BY" = "GROUP"i End
HAVING "HAVING" = "HAVING"i End
IN "an operator" = "IN"i End
IS "an operator" = "IS"i End
LAST "LAST" = "LAST"i End
LIKE "an operator" = "LIKE"i End
LIMIT "LIMIT" = "LIMIT"i End
NOT "NOT" = "NOT"i End
NULL "NULL" = "NULL"i End
NULLS "NULLS" = "NULLS"i End
OR "an operator" = "OR"i End
ORDER "ORDER BY" = "ORDER"i End
SELECT "SELECT" = "SELECT"i End
THEN "THEN" = "THEN"i End
TO "TO" = "TO"i End
TRUE "TRUE" = "TRUE"i End
UNION "UNION ALL" = "UNION"i End
VALUES "VALUES" = "VALUES"i End
WHEN "WHEN" = "WHEN"i End
WHERE "WHERE" = "WHERE"i End
WITH "WITH" = "WITH"i End

Comma = "," _
End = !WordPart _
_ "space" = ([ \t\r\n\f\v\u00A0\u2000-\u200A\u2028\u2029\u202F\u3000\uFEFF]+ / "--" [^\r\n]* / Comment)*

Comment
  = "/*" (!"*/" .)* "*/"
  / "/*" { build.fail("This comment has no end.", location()); }
