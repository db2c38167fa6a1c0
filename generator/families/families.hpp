#pragma once

#include "generator/families/family.hpp"

namespace nerode {

Family nth_from_right();
Family meyer_fischer();
Family moore();
Family missing_letter();
Family unary_cycles();
Family two_apart();
Family reversed_dfa();
Family contains_word();
Family ends_with();
Family starts_with();
Family divisible();
Family count_mod();
Family from_regex();
Family union_of();
Family intersection_of();
Family concatenation_of();
Family random_nfa();
Family from_formula();

}  // namespace nerode
