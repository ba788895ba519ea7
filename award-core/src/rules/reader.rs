//! Hands parsed TOML to serde. Unlike the stock deserializer it takes one value for a list of one and a number
//! for text, speaks in an awards manager's words, and adds much less to the download.

use std::fmt::{self, Display};

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeSeed, Expected, MapAccess, SeqAccess, Unexpected, Visitor};
use toml::Spanned;
use toml::de::{DeString, DeValue};

type Value<'a> = Spanned<DeValue<'a>>;

/// What is wrong, and at which byte of the file.
#[derive(Debug)]
pub struct Mistake {
    pub offset: Option<usize>,
    pub cause: String,
}

impl Mistake {
    pub fn at(offset: usize, cause: impl Into<String>) -> Self {
        Self { offset: Some(offset), cause: cause.into() }
    }

    /// The innermost place is the most useful, so an earlier one stays.
    fn within(self, offset: usize) -> Self {
        Self { offset: self.offset.or(Some(offset)), ..self }
    }
}

impl Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Mistake {}

impl de::Error for Mistake {
    fn custom<T: Display>(cause: T) -> Self {
        Self { offset: None, cause: cause.to_string() }
    }

    fn invalid_value(found: Unexpected, _: &dyn Expected) -> Self {
        Self::custom(format!("{found} is out of range"))
    }

    fn unknown_variant(value: &str, known: &'static [&'static str]) -> Self {
        Self::custom(format!("unknown value `{value}`; use one of {}", known.join(", ")))
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        Self::custom(format!("unknown key `{key}`; the keys here are {}", known.join(", ")))
    }

    fn missing_field(key: &'static str) -> Self {
        Self::custom(format!("the key `{key}` is missing"))
    }
}

#[derive(Clone, Copy)]
pub struct Reader<'a>(pub &'a Value<'a>);

impl<'a> Reader<'a> {
    pub fn read<T: DeserializeSeed<'a>>(self, seed: T) -> Result<T::Value, Mistake> {
        seed.deserialize(self).map_err(|mistake| mistake.within(self.0.span().start))
    }

    fn expected(self, what: &str) -> Mistake {
        Mistake::at(
            self.0.span().start,
            format!("expected {what}, but found a value of type {}", self.0.get_ref().type_str()),
        )
    }

    fn text(self) -> Result<String, Mistake> {
        match self.0.get_ref() {
            DeValue::String(text) => Ok(text.to_string()),
            DeValue::Integer(_) => Ok(self.number()?.to_string()),
            DeValue::Datetime(date) => Ok(date.to_string()),
            _ => Err(self.expected("text or a whole number")),
        }
    }

    fn number(self) -> Result<i64, Mistake> {
        let number = self
            .0
            .get_ref()
            .as_integer()
            .and_then(|number| i64::from_str_radix(number.as_str(), number.radix()).ok());
        number.ok_or_else(|| self.expected("a whole number"))
    }

    fn entries(self) -> Result<Entries<'a>, Mistake> {
        let table =
            self.0.get_ref().as_table().ok_or_else(|| self.expected("a table such as { key = value }"))?;
        Ok(Entries { rest: table.iter().collect::<Vec<_>>().into_iter(), value: self })
    }
}

impl<'a> de::Deserializer<'a> for Reader<'a> {
    type Error = Mistake;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_i64(self.number()?)
    }

    fn deserialize_bool<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_bool(self.0.get_ref().as_bool().ok_or_else(|| self.expected("true or false"))?)
    }

    fn deserialize_string<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_string(self.text()?)
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_some(self)
    }

    fn deserialize_seq<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_seq(Items(
            self.0.get_ref().as_array().map_or(std::slice::from_ref(self.0), |items| &items[..]).iter(),
        ))
    }

    fn deserialize_map<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_map(self.entries()?)
    }

    fn deserialize_struct<V: Visitor<'a>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Mistake> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'a>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Mistake> {
        visitor.visit_enum(StrDeserializer::new(&self.text()?))
    }

    serde::forward_to_deserialize_any! {
        <W: Visitor<'a>>
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str bytes byte_buf unit unit_struct newtype_struct tuple
        tuple_struct identifier ignored_any
    }
}

struct Items<'a>(std::slice::Iter<'a, Value<'a>>);

impl<'a> SeqAccess<'a> for Items<'a> {
    type Error = Mistake;

    fn next_element_seed<T: DeserializeSeed<'a>>(&mut self, seed: T) -> Result<Option<T::Value>, Mistake> {
        self.0.next().map(|item| Reader(item).read(seed)).transpose()
    }
}

struct Entries<'a> {
    rest: std::vec::IntoIter<(&'a Spanned<DeString<'a>>, &'a Value<'a>)>,
    value: Reader<'a>,
}

impl<'a> MapAccess<'a> for Entries<'a> {
    type Error = Mistake;

    fn next_key_seed<K: DeserializeSeed<'a>>(&mut self, seed: K) -> Result<Option<K::Value>, Mistake> {
        let Some((key, value)) = self.rest.next() else { return Ok(None) };
        self.value = Reader(value);
        seed.deserialize(StrDeserializer::<Mistake>::new(key.get_ref()))
            .map(Some)
            .map_err(|mistake| mistake.within(key.span().start))
    }

    fn next_value_seed<V: DeserializeSeed<'a>>(&mut self, seed: V) -> Result<V::Value, Mistake> {
        self.value.read(seed)
    }
}
