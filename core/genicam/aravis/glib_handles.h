#pragma once

#include <QString>
#include <arv.h>
#include <memory>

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

} // namespace camtune
