import { isBrowserGlobal } from '../../facts/script/browser-globals';

/** Whether Underscore is global depends on what else a page loads. */
const MAGENTO =
  'require requirejs define jQuery _ BASE_URL LOCALE authenticationPopup checkout checkoutConfig cookiesConfig cspNonce ' +
  'giftOptionsConfig isCustomerLoggedIn mediaCheck persistent rememberMeConfig storageShim';
const HYVA = 'hyva Alpine THEME_PATH COOKIE_CONFIG dispatchMessages hyvaCheckout Magewire magewire Livewire';
/** What tag managers, consent tools and payment scripts put on a page, often from outside the code. */
const SERVICES =
  'dataLayer gtag ga fbq ttq uetq pintrk snaptr twq lintrk hj clarity google gapi grecaptcha hcaptcha turnstile paypal ' +
  'braintree amazon klaviyo zE analytics mixpanel utag utag_data digitalData adobeDataLayer tinymce tinyMCE moment';
/** For scripts that also run under Node. */
const COMMON_JS = 'module exports global process';

/** Of Prototype and the admin's own scripts. Names with a capital are left out, since those are never reported. */
const ADMIN =
  '$ $$ $A $F $H $R $w $break addNewImage attributeOption bSelection byteConvert categoryDelete checkByProductPriceType ' +
  'checkOptionsPanelVisibility configForm confirmSetLocation dateOption decorateDataList decorateGeneric decorateList ' +
  'decorateTable deleteConfirm disableElement disableElements displayLoadingMask editForm editSet enableElement ' +
  'enableElements expandDetails fireEvent formatCurrency giftMessagesController imagePreview integration isIE modulo ' +
  'openGridRow optionalZipCountries order packaging parseNumber parseSidUrl payment popWin productConfigure regionUpdater ' +
  'saveAttributeInNewSet scopeSwitcherHandler serializerController setElementDisable setLanguageCode setLoaderPosition ' +
  'setLocation setPLocation setPostcodeOptional sortNumeric submitAndReloadArea switchDefaultValueField switchScope ' +
  'switchStore syncOnchangeValue tierPriceControl tinyMceEditors tinyMceWysiwygSetup toggleFieldsetVis toggleParentVis toggleSelectsUnderBlock ' +
  'toggleSeveralValueElements toggleUseDefault toggleValueElement toggleValueElements toggleVis toogleFieldEditMode ' +
  'trackingControl tree updateElementAtCursor updateRequriedOptions validateOptionsCallback widgetTools wysiwygSetup';

const everywhere = new Set([MAGENTO, HYVA, SERVICES, COMMON_JS].join(' ').split(' '));
const inAdmin = new Set(ADMIN.split(' '));

/** Whether a name is there on a page without any script of the project declaring it. */
export function isKnownGlobal(name: string, area: string): boolean {
  // Grids and tabs get a global that is named after their id.
  return (
    isBrowserGlobal(name) ||
    everywhere.has(name) ||
    (area !== 'frontend' && (inAdmin.has(name) || /^varien|Js(Object|Tabs)$/.test(name)))
  );
}
