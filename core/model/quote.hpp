#pragma once

#include "text/quote.hpp"
