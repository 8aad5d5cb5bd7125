// The module wec._core. It only converts values; wec/__init__.py gives them their names and
// defaults.
#include <pybind11/stl.h>

#include "python/work.hpp"
#include "wec/core/remedy.hpp"
#include "wec/io/source.hpp"

namespace py = pybind11;

PYBIND11_MODULE(_core, module) {
  // NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes this signature.
  py::register_exception_translator([](std::exception_ptr thrown) {
    try {
      if (thrown) std::rethrow_exception(thrown);
    } catch (const wec::InputError& error) {
      PyErr_SetString(PyExc_ValueError, wec::in_words_of_arguments(error.what()).c_str());
    } catch (const wec::AssertionFailure& error) {
      PyErr_SetString(PyExc_AssertionError, error.what());
    }
  });
  module.attr("version") = WEC_VERSION;
  module.def("fail_an_assertion",
             [] { WEC_ASSERT(false, "this assertion is there to be tested"); });
  wec::python::Visit::end_all_at_exit();
  wec::python::add_solving(module);
  wec::python::add_attacks(module);
  wec::python::add_drawing(module);
}
