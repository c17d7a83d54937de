/* Stands in for gettext while GLib and Aravis are built: every message stays in English. */
#pragma once

#include <locale.h>
#include <stddef.h>

#define LC_MESSAGES 1729

/* The compiler then checks a message's format as if it were given directly. */
#define PASSES(argument) __attribute__((format_arg(argument)))

PASSES(1) static inline char* gettext(const char* text) {
    return (char*)text;
}
PASSES(2) static inline char* dgettext(const char* domain, const char* text) {
    return (char*)text;
}
PASSES(2) static inline char* dcgettext(const char* domain, const char* text, int category) {
    return (char*)text;
}
PASSES(1) PASSES(2) static inline char* ngettext(const char* one, const char* several, unsigned long count) {
    return (char*)(count == 1 ? one : several);
}
PASSES(2)
PASSES(3) static inline char* dngettext(const char* domain, const char* one, const char* several, unsigned long count) {
    return ngettext(one, several, count);
}
static inline char* textdomain(const char* domain) {
    return (char*)"messages";
}
static inline char* bindtextdomain(const char* domain, const char* folder) {
    return NULL;
}
static inline char* bind_textdomain_codeset(const char* domain, const char* codeset) {
    return NULL;
}
