mod conditions;
mod hygiene;
mod keys;
mod matching;
mod values;
