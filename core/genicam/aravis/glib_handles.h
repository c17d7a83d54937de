#pragma once

#include <QString>
#include <arv.h>
#include <memory>
#include <mutex>

namespace camtune {

struct Unreference {
    void operator()(gpointer object) const { g_object_unref(object); }
};

template <class T>
using Owned = std::unique_ptr<T, Unreference>;

/// Takes the error of a GLib call. Each use drops the error before.
class CallError {
public:
    CallError() = default;
    CallError(const CallError&) = delete;
    CallError& operator=(const CallError&) = delete;
    ~CallError() { g_clear_error(&error_); }

    GError** out() {
        g_clear_error(&error_);
        return &error_;
    }

    explicit operator bool() const { return error_ != nullptr; }
    bool is(ArvDeviceError code) const { return g_error_matches(error_, ARV_DEVICE_ERROR, code) != FALSE; }
    QString message() const { return error_ ? error_->message : ""; }

private:
    GError* error_ = nullptr;
};

inline std::mutex aravisParser;

/// Every call in which Aravis reads a description goes through this. Its parser has one state for all threads, so two
/// descriptions that are read at once are both spoilt.
template <class Made, class... Parameters, class... Arguments>
Owned<Made> parsingAlone(Made* (*make)(Parameters...), Arguments... arguments) {
    const std::scoped_lock lock(aravisParser);
    return Owned<Made>(make(arguments...));
}

} // namespace camtune
