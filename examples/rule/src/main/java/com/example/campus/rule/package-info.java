/** The campus's rules. */
@NullMarked
package com.example.campus.rule;

import org.jspecify.annotations.NullMarked;
