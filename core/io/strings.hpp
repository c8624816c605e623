#pragma once

#include "text/quote.hpp"
#include "text/strings.hpp"
