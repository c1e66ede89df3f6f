//! A Rust type's JSON Schema, reduced to what TypeScript and Python declare.

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde_json::Value;

pub enum Type {
    Boolean,
    Integer,
    /// A count of any size, which crosses as a string.
    Decimal,
    Text,
    /// One of these quoted words.
    Choice(Vec<String>),
    List(Box<Type>),
    Record(String),
}

pub struct Field {
    /// In camel case.
    pub name: String,
    /// Its lines. Each value of a choice that has a comment gets one.
    pub doc: Vec<String>,
    pub kind: Type,
    pub is_nullable: bool,
}

pub struct Declaration {
    pub name: String,
    pub doc: Vec<String>,
    pub base: Option<String>,
    /// Whether every field may be left out.
    pub is_options: bool,
    pub fields: Vec<Field>,
    /// Set for an enum, which has no fields.
    pub alias: Option<Type>,
}

impl Declaration {
    /// For a record into which `base` is flattened.
    pub fn extending(mut self, base: Self) -> Self {
        self.fields.drain(..base.fields.len());
        self.base = Some(base.name);
        self
    }
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The first paragraph of a doc comment.
fn doc(schema: &Value) -> Vec<String> {
    let lines = schema["description"].as_str().unwrap_or_default().lines();
    lines
        .take_while(|line| !line.is_empty())
        .map(String::from)
        .collect()
}

/// The type of `schema`. What it says beyond that goes into `field`.
fn type_of(schema: &Value, root: &Value, field: &mut Field) -> Type {
    if let Some(path) = schema["$ref"].as_str() {
        let (name, definition) = (
            path.rsplit('/').next().unwrap(),
            root.pointer(&path[1..]).unwrap(),
        );
        return match name {
            "Decimal" => Type::Decimal,
            _ if definition["type"] == "object" => Type::Record(name.into()),
            _ => type_of(definition, root, field),
        };
    } else if let [some, none] = items(&schema["anyOf"]) {
        field.is_nullable = none["type"] == "null";
        return type_of(some, root, field);
    }
    let mut words = Vec::from_iter(items(&schema["enum"]).iter().map(Value::to_string));
    for variant in items(&schema["oneOf"]) {
        field
            .doc
            .push(format!("{}: {}", variant["const"], doc(variant).join(" ")));
        words.push(variant["const"].to_string());
    }
    field.is_nullable |= schema["type"][1] == "null";
    match schema["type"].as_str().or(schema["type"][0].as_str()) {
        _ if !words.is_empty() => Type::Choice(words),
        Some("boolean") => Type::Boolean,
        Some("integer") => Type::Integer,
        Some("string") => Type::Text,
        Some("array") => Type::List(type_of(&schema["items"], root, field).into()),
        _ => panic!("no TypeScript or Python type is known for {schema}"),
    }
}

fn field(name: &str, schema: &Value, root: &Value) -> Field {
    let mut field = Field {
        name: name.into(),
        doc: doc(schema),
        kind: Type::Text,
        is_nullable: false,
    };
    field.kind = type_of(schema, root, &mut field);
    if !schema["default"].is_null() {
        field
            .doc
            .push(format!("The default is {}.", schema["default"]));
    }
    field
}

fn declaration(name: &str, root: &Value, names: Vec<&str>, is_options: bool) -> Declaration {
    let own = |name| field(name, &root["properties"][name], root);
    Declaration {
        name: name.into(),
        doc: doc(root),
        base: (name.ends_with("Options") && name != "Options").then(|| "Options".into()),
        is_options,
        alias: names.is_empty().then(|| field(name, root, root).kind),
        fields: names.into_iter().map(own).collect(),
    }
}

/// A type that the packages pass in.
pub fn options<T: JsonSchema>(name: &str) -> Declaration {
    let root = schemars::schema_for!(T).to_value();
    let names = root["properties"].as_object().into_iter().flatten();
    declaration(name, &root, names.map(|(name, _)| &**name).collect(), true)
}

/// A type that the packages give back. Its fields keep their order, on which Python's constructors rely.
pub fn result<T: JsonSchema>() -> Declaration {
    let generator = SchemaSettings::default().for_serialize().into_generator();
    let root = generator.into_root_schema_for::<T>().to_value();
    let names = items(&root["required"]).iter().filter_map(Value::as_str);
    declaration(&T::schema_name(), &root, names.collect(), false)
}
