from clearing.collateral.models.custody import Booking, Delivery
from clearing.collateral.models.movements import Movement
from clearing.collateral.models.terms import Eligibility, IssuerLimit, Price, Security

__all__ = ["Booking", "Delivery", "Eligibility", "IssuerLimit", "Movement", "Price", "Security"]
