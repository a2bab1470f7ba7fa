"""The parts of a station: throats, parks, lead tracks and approaches."""
