const CLASS = 'initialize initConfig _super';
const ELEMENT =
  `${CLASS} initObservable initModules initContainer initStatefull initLinks initUnique setStatefull setUnique ` +
  'requestModule getTemplate hasTemplate get set remove observe track isTracked _notifyChanges restore store ' +
  'getStored removeStored destroy _dropHandlers _clearRefs bubble onUniqueUpdate cleanData cacheData updateConfig ' +
  'setListeners setLinks on off trigger source storage';
const COLLECTION =
  `${ELEMENT} elems initElement getChild insertChild removeChild destroyChildren clear hasChild requestChild ` +
  'formChildName getRegion regionHasElements updateRegion _insert _updateCollection delegate _delegate';
const PAYMENT =
  `${COLLECTION} isPlaceOrderActionAllowed afterPlaceOrder initChildren createMessagesComponent placeOrder ` +
  'getPlaceOrderDeferredObject selectPaymentMethod isChecked isRadioButtonVisible getData getTitle getCode ' +
  'validate getBillingAddressFormName disposeSubscriptions';

function table(lists: Record<string, string>): ReadonlyMap<string, readonly string[]> {
  return new Map(Object.entries(lists).map(([id, names]) => [id, names.split(' ')]));
}

/** All that can be called on a component that extends one of these, in any release. */
export const INHERITED = table({
  uiClass: CLASS,
  uiElement: ELEMENT,
  uiCollection: COLLECTION,
  uiComponent: COLLECTION,
  'Magento_Checkout/js/view/payment/default': PAYMENT,
  'Magento_Payment/js/view/payment/cc-form':
    `${PAYMENT} creditCardExpMonth creditCardExpYear creditCardNumber creditCardSsIssue creditCardSsStartMonth ` +
    'creditCardSsStartYear creditCardType creditCardVerificationNumber selectedCardType formatDisplayCcNumber ' +
    'getCcAvailableTypes getCcAvailableTypesValues getCcMonths getCcMonthsValues getCcTypeTitleByCode getCcYears ' +
    'getCcYearsValues getCvvImageHtml getCvvImageUnsanitizedHtml getCvvImageUrl getIcons getInfo getSsStartYears ' +
    'getSsStartYearsValues hasSsCardType hasVerification isShowLegend',
  'Magento_Vault/js/view/payment/method-renderer/vault': `${PAYMENT} getCardType getExpirationDate getIcons getId getMaskedCard getToken isActive isButtonActive`,
  'Magento_Checkout/js/view/summary/abstract-total': `${COLLECTION} getFormattedPrice getTotals isFullMode`,
  'jquery/ui':
    '_super _superApply _createWidget _getCreateOptions _getCreateEventData _create _init destroy _destroy widget ' +
    'option _setOptions _setOption _setOptionClasses _setOptionDisabled enable disable _classes _addClass ' +
    '_removeClass _toggleClass _untrackClassesElement _on _off _delay _hoverable _focusable _trigger _show _hide',
});

/** All the methods of core's plain helpers, in any release. */
export const HELPERS = table({
  'Magento_Checkout/js/model/payment/additional-validators': 'registerValidator getValidators validate',
  'Magento_Checkout/js/model/error-processor': 'process redirectTo',
  'Magento_Checkout/js/model/url-builder': 'createUrl bindParams',
  'Magento_Checkout/js/action/redirect-on-success': 'execute redirectToSuccessPage',
  'Magento_Catalog/js/price-utils': 'formatPrice formatPriceLocale deepClone strPad findOptionId',
  'mage/url': 'setBaseUrl build',
  'mage/storage': 'get post put delete',
});
