//! One date, in the many ways that people write it. Some ways are ambiguous, and only the
//! other dates in a table can settle them.

/// A year of two digits below this is in the 2000s.
const PIVOT: i32 = 40;
/// No date is longer, in bytes.
const LONGEST: usize = 40;
/// Words for a quarter in English, Icelandic, the Nordic languages, German and the Romance ones.
const QUARTER_WORDS: [&str; 13] = [
    "q",
    "qtr",
    "quarter",
    "á",
    "f",
    "ársfj",
    "ársfjórðungur",
    "k",
    "kv",
    "kvartal",
    "quartal",
    "t",
    "trimestre",
];
const ROMAN: [&str; 4] = ["i", "ii", "iii", "iv"];
/// How each month's name starts, in English, Icelandic, the Nordic languages and German.
const MONTHS: [&[&str]; 12] = [
    &["jan"],
    &["feb"],
    &["mar", "mär"],
    &["apr"],
    &["may", "maí", "maj", "mai"],
    &["jun", "jún"],
    &["jul", "júl"],
    &["aug", "ágú"],
    &["sep"],
    &["oct", "okt"],
    &["nov", "nóv"],
    &["dec", "des", "dez"],
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Date {
    Quarter {
        year: i32,
        part: i32,
    },
    /// The day is 0 if none is given.
    Month {
        year: i32,
        month: i32,
        day: i32,
    },
    /// A quarter or a month, as in `1991:1`.
    Part {
        year: i32,
        part: i32,
    },
    /// A day and a month in either order, as in `1/4/1991`.
    Either {
        year: i32,
        first: i32,
        second: i32,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Token {
    /// A number, and how many digits it was written with.
    Number(i32, usize),
    QuarterWord,
    MonthWord,
    WeekWord,
    DayWord,
    Roman(i32),
    Month(i32),
}

impl Date {
    pub fn parse(text: &str) -> Option<Self> {
        use Token::{DayWord, Month, MonthWord, Number, QuarterWord, Roman, WeekWord};
        let full = |year: i32, digits: usize| match digits {
            2 => Some(year + if year < PIVOT { 2000 } else { 1900 }),
            4 => Some(year).filter(|year| *year >= 1000),
            _ => None,
        };
        let date = match tokens(text)?[..] {
            [Number(year, digits @ (2 | 4)), QuarterWord, Number(part, ..=2)]
            | [Number(year, digits @ 4), Number(part, 1), QuarterWord]
            | [QuarterWord, Number(part, 1), Number(year, digits)]
            | [Number(part, 1), QuarterWord, Number(year, digits)]
            | [Number(year, digits @ 4), Roman(part)]
            | [Roman(part), Number(year, digits @ 4)] => {
                Self::Quarter { year: full(year, digits)?, part }
            }
            [Number(year, digits @ 4), MonthWord, Number(month, ..=2)]
            | [Number(year, digits @ 4), Month(month)]
            | [Month(month), Number(year, digits)] => {
                Self::Month { year: full(year, digits)?, month, day: 0 }
            }
            [Number(year, 4), WeekWord, Number(week, ..=2)] => Self::of_week(full(year, 4)?, week)?,
            [Number(year, digits @ 4), Number(month, ..=2), Number(day, ..=2)]
            | [
                Number(year, digits @ 4),
                MonthWord,
                Number(month, ..=2),
                DayWord,
                Number(day, ..=2),
            ]
            | [Number(day, ..=2), Month(month), Number(year, digits)]
            | [Month(month), Number(day, ..=2), Number(year, digits)] => {
                Self::Month { year: full(year, digits)?, month, day }
            }
            [Number(year, 4), Number(part, ..=2)] | [Number(part, ..=2), Number(year, 4)] => {
                Self::Part { year: full(year, 4)?, part }
            }
            [Number(first, ..=2), Number(second, ..=2), Number(year, digits)] => {
                Self::Either { year: full(year, digits)?, first, second }
            }
            _ => return None,
        };
        date.checked()
    }

    /// The date that has this `year`, and its quarter or month in `text`, such as `Q1` or `3`.
    pub fn within(year: i32, text: &str) -> Option<Self> {
        Self::parse(&format!("{year} {text}"))
            .filter(|it| !matches!(it, Self::Month { day: 1.., .. }))
    }

    /// The Thursday of a week, which under ISO 8601 decides the year that the week belongs to.
    fn of_week(year: i32, week: i32) -> Option<Self> {
        // Day 0, the first of the year 0, was a Saturday.
        let new_year = days_before_month(12 * year);
        let thursday = new_year + (5 - new_year).rem_euclid(7) + 7 * (week - 1);
        let month = (1..=12).find(|month| thursday < days_before_month(12 * year + month))?;
        let day = thursday - days_before_month(12 * year + month - 1) + 1;
        if week > 0 { Some(Self::Month { year, month, day }) } else { None }
    }

    /// The date, or `None` if its quarter, month or day does not exist.
    pub fn checked(self) -> Option<Self> {
        let exists = match self {
            Self::Quarter { part, .. } => (1..=4).contains(&part),
            Self::Month { month, day, .. } => (1..=12).contains(&month) && day <= 31,
            Self::Part { part, .. } => (1..=12).contains(&part),
            Self::Either { first, second, .. } => {
                (1..=12).contains(&first.min(second)) && first.max(second) <= 31
            }
        };
        exists.then_some(self)
    }
}

/// The days from the start of the year 0 to the start of `month`, which is counted from that January.
pub fn days_before_month(month: i32) -> i32 {
    // With years that start in March, a leap day is the last of its year.
    let (year, month) = ((month - 2).div_euclid(12), (month - 2).rem_euclid(12));
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    365 * year + leap_days + (153 * month + 2) / 5 + 60
}

/// The runs of digits and of letters. A time of day, after a whole date, is left off.
fn tokens(text: &str) -> Option<Vec<Token>> {
    let text = Some(text).filter(|text| text.len() <= LONGEST)?.to_lowercase();
    let has_time = text.contains(':');
    let (mut tokens, mut rest) = (Vec::new(), &*text);
    while let Some(start) = rest.find(char::is_alphanumeric) {
        if tokens.len() == 3 && has_time {
            break;
        }
        let is_number = rest[start..].starts_with(|c: char| c.is_ascii_digit());
        let ends = |c: char| !c.is_alphanumeric() || c.is_ascii_digit() != is_number;
        let run;
        (run, rest) =
            rest[start..].split_at(rest[start..].find(ends).unwrap_or(rest.len() - start));
        let is_month = |starts: &&[&str]| starts.iter().any(|start| run.starts_with(start));
        tokens.push(match run {
            _ if is_number => Token::Number(run.parse().ok()?, run.len()),
            "st" | "nd" | "rd" | "th" => continue,
            "m" => Token::MonthWord,
            "w" | "u" | "week" => Token::WeekWord,
            "d" => Token::DayWord,
            _ if QUARTER_WORDS.contains(&run) => Token::QuarterWord,
            _ => match ROMAN.iter().position(|numeral| *numeral == run) {
                Some(at) => Token::Roman(at as i32 + 1),
                None => Token::Month(MONTHS.iter().position(is_month)? as i32 + 1),
            },
        });
    }
    Some(tokens)
}
