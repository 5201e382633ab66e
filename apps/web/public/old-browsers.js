/* global document, window, CSS, HTMLScriptElement, addEventListener */
// Runs before the pages, in syntax that any browser reads. It turns away one that is older than the build's
// targets in vite.config.ts, and gives the rest what came after iOS 15.0.
(function () {
  function showInstead(id) {
    var root = document.getElementById('root');
    if (!root || root.firstChild) return;
    root.parentNode.removeChild(root);
    document.getElementById(id).removeAttribute('hidden');
  }

  if (!''.replaceAll || !window.CSS || !CSS.supports('aspect-ratio', '1')) return showInstead('too-old');

  addEventListener(
    'error',
    function (event) {
      if (event.target instanceof HTMLScriptElement) showInstead('not-loaded');
    },
    true,
  );

  function supply(owner, name, value) {
    if (!owner[name])
      Object.defineProperty(owner, name, { value: value, writable: true, configurable: true });
  }

  function at(index) {
    return this[index < 0 ? this.length + index : index];
  }

  function findLastIndex(test) {
    var index = this.length - 1;
    while (index >= 0 && !test(this[index], index, this)) index -= 1;
    return index;
  }

  function onACopy(method) {
    return function () {
      var copy = this.slice();
      copy[method].apply(copy, arguments);
      return copy;
    };
  }

  supply(String.prototype, 'at', at);
  [Array.prototype, Object.getPrototypeOf(Int8Array.prototype)].forEach(function (list) {
    supply(list, 'at', at);
    supply(list, 'findLastIndex', findLastIndex);
    supply(list, 'findLast', function (test) {
      return this[findLastIndex.call(this, test)];
    });
    supply(list, 'toSorted', onACopy('sort'));
    supply(list, 'toReversed', onACopy('reverse'));
    supply(list, 'with', function (index, value) {
      var copy = this.slice();
      copy[index < 0 ? this.length + index : index] = value;
      return copy;
    });
  });
  supply(Array.prototype, 'toSpliced', onACopy('splice'));
  supply(Object, 'hasOwn', function (object, key) {
    return Object.prototype.hasOwnProperty.call(object, key);
  });
  supply(AbortSignal, 'timeout', function (milliseconds) {
    var controller = new AbortController();
    setTimeout(controller.abort.bind(controller), milliseconds);
    return controller.signal;
  });
})();
